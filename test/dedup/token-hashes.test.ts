import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashTokens } from '../../src/dedup/token-hashes.js';
import { hash32 } from '../../src/text/hash.js';
import { characterTokens } from '../../src/text/tokens.js';

test('the hashes are those of the tokens', () => {
  const unit = fc.constantFrom(...'aZ9 .é\u0301茶橋ーカＡ½㈱𠮷𝒜😀한น้ำ๑ក្\u200b\ud800');
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' })), (text) => {
      expect([...hashTokens(text).hashes]).toEqual(characterTokens(text).map((token) => hash32(token)));
    }),
    { numRuns: 2000 },
  );
});
