// Invented articles, and the edits that reprints get.

export const english = {
  article: {
    title: 'Harbour bridge reopens after storm repairs',
    paragraphs: [
      'The harbour bridge reopened to traffic on Monday morning, six weeks after a winter storm tore steel panels from its eastern span and closed the only road to the island.',
      'Engineers replaced forty cables and rebuilt the walkway, working through the night whenever the wind allowed. The council said the repairs cost less than it had feared, because the concrete towers of the bridge were undamaged.',
      'Island residents had relied on a small ferry during the closure. Queues for the ferry often stretched past the fish market, and several shops on the island cut their opening hours when deliveries failed to arrive.',
      'The council will inspect the cables every spring from now on. Sensors fitted under the deck measure how far the bridge sways, and engineers can lower the barriers from the harbour office if a storm grows dangerous.',
      'Lorries remain banned from the bridge until a final load test, which engineers expect to finish before the summer. Until then the ferry will keep carrying freight to the island twice a day.',
      'A ceremony with the school band is planned for the weekend, followed by a lantern parade along the harbour wall. The council has asked visitors to leave their cars at the station.',
    ],
  },
  sameEvent: {
    title: 'Islanders cheer as road link returns',
    paragraphs: [
      'Drivers sounded their horns at dawn as the first cars in over a month rolled across the harbour bridge, ending a miserable spell for people who commute to the mainland.',
      'One baker described throwing away trays of unsold bread, while a nurse recalled sleeping at the clinic rather than risk missing the last boat home. Both want compensation, though neither expects any.',
      'Opposition members blame years of skipped maintenance rather than the storm. They have demanded an independent inquiry, pointing to a survey that warned of rust long before anything broke.',
      'Hotel owners hope that bookings will recover by Easter. Many spent the quiet weeks painting rooms, mending roofs and wondering whether a tunnel might one day be affordable.',
    ],
  },
  header: 'Local news, sport and weather, updated hourly.',
  footer: 'Printed with permission. Join our mailing list for more stories like this one.',
  swaps: [
    ['feared', 'expected'],
    ['small', 'little'],
    ['planned', 'set'],
  ],
};

export const chinese = {
  article: {
    title: '海港大桥完成抢修恢复通车',
    paragraphs: [
      '海港大桥于周一上午恢复通车。六周前，一场冬季风暴掀掉了大桥东侧的钢板，通往海岛的唯一公路因此中断。',
      '工程师更换了四十根钢缆，并重建了人行道，只要风力允许就连夜施工。市政府表示，由于大桥的混凝土桥塔没有受损，维修费用低于原先的估计。',
      '封桥期间，海岛居民只能依靠一艘小型渡轮出行。等候渡轮的队伍经常排到鱼市以外，海岛上的几家商店也因为货物迟迟不到而缩短了营业时间。',
      '今后市政府将在每年春季检查钢缆。桥面下方新装的传感器可以测量大桥的摆动幅度，一旦风暴达到危险程度，工程师就能在港务办公室放下栏杆。',
      '在最后一次荷载试验结束之前，货车仍然禁止驶上大桥，工程师预计试验将在夏季以前完成。在此期间，渡轮每天两次向海岛运送货物。',
      '本周末将举行通车仪式，学校乐队到场演奏，随后还有沿着海港堤岸的灯笼巡游。市政府提醒游客把汽车停在火车站。',
    ],
  },
  sameEvent: {
    title: '岛民欢呼：回家的路终于通了',
    paragraphs: [
      '天刚亮，第一批车辆鸣着喇叭驶过海港大桥，每天往返陆地上班的人们总算熬过了这一个多月。',
      '一位面包师说，他扔掉了整盘整盘卖不出去的点心；一名护士回忆，自己宁可睡在诊所，也不敢冒险去赶末班船。两人都想要赔偿，却都不抱希望。',
      '有议员认为，问题出在多年疏于保养，而不能全怪天气。他们要求展开独立调查，并指出早有报告警告过锈蚀隐患。',
      '旅馆老板盼着订单尽快回升。不少人趁着清闲粉刷房间、修补屋顶，顺便琢磨将来能不能修得起一条隧道。',
    ],
  },
  header: '本地新闻，每小时更新。',
  footer: '本文经授权转载，欢迎订阅我们的每日简报。',
  swaps: [
    ['估计', '预期'],
    ['经常', '时常'],
    ['提醒', '建议'],
  ],
};

const editing = (edit) => (language) => ({
  title: language.article.title,
  paragraphs: edit(language.article.paragraphs, language),
});

export const EDITS = {
  'another header and footer': editing((all, { header, footer }) => [header, ...all, footer]),
  'a cut ending': editing((all) => all.slice(0, -2)),
  'moved paragraphs': editing(([first, second, ...rest]) => [first, ...rest, second]),
  'changed words': editing((all, { swaps }) =>
    all.map((paragraph) => swaps.reduce((text, [from, to]) => text.replace(from, to), paragraph)),
  ),
};

export const textOf = (page) => page.paragraphs.join('\n\n');

/** Sentences of ten words that no other `name` shares. */
export const filler = (name: string, sentences: number) =>
  Array.from({ length: sentences }, (_, at) => `${[...'abcdefghij'].map((word) => name + at + word).join(' ')}.`);
