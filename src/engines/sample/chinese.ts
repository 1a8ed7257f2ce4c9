import type { SamplePage } from './page.js';

const BREWING =
  '冲泡绿茶不宜用刚烧开的水。先把水晾到八十度左右，每杯放三克茶叶，不加盖浸泡两分钟，茶汤才会清亮鲜爽，不带苦涩味。';
const FROST =
  '记者从青岚县茶业协会获悉，受四月两次倒春寒影响，今年当地头采绿茶减产近三成，明前茶收购价比去年同期上涨约两成。';
const DEFINITION =
  '绿茶是不发酵茶，鲜叶采摘后经过杀青、揉捻和干燥制成，因此保留了叶片原有的绿色。按工艺可分为炒青、烘青、蒸青和晒青四类。';
const TREES =
  '红黑树是一种自平衡的二叉查找树，它给每个节点涂上红色或黑色，再通过旋转和变色，保证最长路径不超过最短路径的两倍。';
const ECLIPSE =
  '本周六北部沿海将迎来一次日全食，全食阶段持续两分钟左右。天文台提醒，观看时必须佩戴专用的滤光眼镜，不要直视太阳。';

export const chinesePages: readonly SamplePage[] = [
  // A guide under two addresses, a reprint and a retitled copy.
  {
    knownTo: 'a',
    url: 'https://www.chashi.example/article/1024.html',
    title: '绿茶怎么泡才不苦？水温和时间是关键_茶事网',
    snippet: BREWING,
  },
  {
    knownTo: 'b',
    url: 'https://m.chashi.example/article/1024.html?utm_source=share',
    title: '绿茶怎么泡才不苦？水温和时间是关键',
    snippet: BREWING,
  },
  {
    knownTo: 'c',
    url: 'https://blog.qingzhu.example/u/chayou/7731',
    title: '绿茶怎么泡才不苦？水温和时间是关键_青竹博客',
    snippet: `2025年3月18日 - ${BREWING}`,
  },
  {
    knownTo: 'b',
    url: 'https://shenghuo.example/tips/5562',
    title: '老茶客教你泡出一杯鲜爽的绿茶-生活小站',
    snippet: BREWING,
  },
  // An article and its mirror.
  { knownTo: 'abc', url: 'https://baike.zhishi.example/item/绿茶', title: '绿茶_知识百科', snippet: DEFINITION },
  { knownTo: 'c', url: 'https://cidian.example/entry/lvcha', title: '绿茶 - 在线词典', snippet: DEFINITION },
  // A news story in two papers.
  {
    knownTo: 'ab',
    url: 'https://news.qinglan.example/2025/0422/3318.html',
    title: '倒春寒致青岚绿茶减产三成 明前茶价格上涨_青岚新闻网',
    snippet: FROST,
    date: '2025-04-22',
  },
  {
    knownTo: 'ac',
    url: 'https://caijing.jiangwan.example/a/88120',
    title: '倒春寒致青岚绿茶减产三成，明前茶价格上涨-江湾财经',
    snippet: FROST,
    date: '2025-04-23',
  },
  // Look-alikes that stay apart: one title written twice, and two years of a report.
  {
    knownTo: 'ac',
    url: 'https://jiankang.example/yinshi/2209',
    title: '绿茶与失眠_健康日历',
    snippet: '一杯绿茶的咖啡因大约是咖啡的三分之一。对咖啡因敏感的人，睡前六小时最好改喝白开水或大麦茶。',
  },
  {
    knownTo: 'b',
    url: 'https://wenda.example/question/60417',
    title: '绿茶与失眠 - 有问有答',
    snippet: '我最近加班，晚饭后总要泡两杯绿茶，结果躺到一点还睡不着。想问问大家有没有同样的经历。',
  },
  {
    knownTo: 'ab',
    url: 'https://chaye-xiehui.example/baogao/2024',
    title: '2024年绿茶产销报告_茶业协会',
    snippet: '2024年绿茶出口量增长百分之四，散装茶仍占多数，秋季拍卖价格基本平稳。',
  },
  {
    knownTo: 'bc',
    url: 'https://chaye-xiehui.example/baogao/2025',
    title: '2025年绿茶产销报告_茶业协会',
    snippet: '受抹茶原料紧缺影响，2025年绿茶出口量下降百分之二，国内线上销售继续增加。',
  },
  // Other topics.
  {
    knownTo: 'ab',
    url: 'https://blog.mazi.example/p/red-black-tree',
    title: '图解红黑树的插入与旋转 - 码字博客',
    snippet: TREES,
  },
  {
    knownTo: 'c',
    url: 'https://daima.example/wenzhang/41906',
    title: '图解红黑树的插入与旋转_代码之家',
    snippet: TREES,
  },
  {
    knownTo: 'abc',
    url: 'https://suanfa.example/tree/avl-vs-rb',
    title: '红黑树和AVL树该怎么选 - 算法笔记',
    snippet: '查找多、修改少时AVL树更矮更快；插入删除频繁时，红黑树需要的旋转次数更少。',
  },
  {
    knownTo: 'ac',
    url: 'https://news.qinglan.example/2025/0811/5120.html',
    title: '北部沿海周六上演日全食 持续约两分钟_青岚新闻网',
    snippet: ECLIPSE,
    date: '2025-08-11',
  },
  {
    knownTo: 'b',
    url: 'https://keji.jiangwan.example/a/90233',
    title: '周六看日全食，这些事要提前知道-江湾科技',
    snippet: ECLIPSE,
    date: '2025-08-12',
  },
  {
    knownTo: 'abc',
    url: 'https://baike.zhishi.example/item/日食',
    title: '日食_知识百科',
    snippet: '月球运行到太阳和地球之间并挡住阳光时就会发生日食，分为日全食、日偏食和日环食。',
  },
];
