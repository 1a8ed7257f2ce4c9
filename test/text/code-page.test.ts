import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/text/decode.js';

test.each([
  ['windows-1251', 'Как правильно заваривать зелёный чай и сколько его можно пить'],
  ['koi8-r', 'Как правильно заваривать зеленый чай и сколько его можно пить'],
  ['windows-1253', 'Πώς να φτιάξετε το πράσινο τσάι και πόσο να το αφήσετε στο νερό'],
  ['windows-1250', 'Jak parzyć zieloną herbatę, żeby nie była gorzka i się nie przeparzyła'],
  ['windows-1254', 'Yeşil çay nasıl demlenir ve günde kaç fincan içmek sağlıklı olarak kabul edilir'],
  ['windows-1252', 'A preparação do chá e as informações sobre a água'],
  ['shift_jis', '緑茶のおいしい入れ方とお湯の温度'],
  ['euc-jp', '緑茶のおいしい入れ方と、お湯の温度について知っておきたいこと'],
  ['euc-kr', '녹차를 맛있게 우리는 방법과 물의 온도에 대하여 알아보는 시간'],
  ['gbk', '绿茶'],
  ['big5', '綠茶的沖泡方法與水溫'],
])('%s is told from the bytes of one title', (encoding, title) => {
  const text = `url,title\nhttps://tea.example/brewing,${title}`;
  expect(decodeText(iconv.encode(text, encoding))).toBe(text);
});

test('any bytes give some text', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => typeof decodeText(bytes) === 'string'),
    { seed: 1, numRuns: 500 },
  );
});
