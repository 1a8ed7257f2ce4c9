/** Function words of the most written languages, and the words that any title may have whatever it is about. */
const EMPTY_WORDS = new Set(
  `a about after all an and any are as at be been before but by can could did do does for from get had has have he her
  his how i if in into is it its know many me more most much my need new no not of on or our out over s she should so
  t than that the their them there these they this to up us vs was we were what when where which who why will with
  would you your
  basic beginner best buy cheap complete comprehensive contact default definition detail document download easy
  everything example explained fact faq free full getting guide history home homepage index introduction latest learn
  list login main make meaning near official online overview page price product quick review sale sign simple site
  started step thing tip top tutorial ultimate untitled use using video watch way website welcome work
  的 了 是 在 和 与 及 或 之 其 有 为 对 中 吗 呢 么 个 一 将 等 于 从 到 也 都 就 你 我 这 那 及其 以及 一个 我们 什么 怎么 怎样 怎么样 如何
  哪些 哪个 多少 为什么 可以 关于 首页 主页 官网 官方 网站 官方网站 登录 下载 免费 最新 大全 教程 入门 简介 介绍 详解 方法 攻略 指南 在线
  新手 基础 完整 步骤 技巧 注意事项
  der die das den dem des ein eine einen einem einer und oder ist sind wird werden kann können mit für von vom zu zum zur
  auf aus bei im am nach über nicht sich sie ich du wir es man mein meine ihr ihre dein deine wie warum wann wo welche
  richtig einfach anleitung tipps schritt geht gehts
  le la les l un une de d et ou est sont pour dans sur avec par au aux en ce cette que qu qui quoi ne pas se son sa ses
  votre vos vous je comment pourquoi quel quelle faire conseils facilement
  el los las una unos y o del al con por para sin su sus tu tus mi lo qué cómo como cuál cuándo dónde más hacer paso guía
  fácil consejos
  os um uma e é da dos na nos nas em ao com não seu sua você fazer passo dicas
  il gli i di che è per della dei delle nel nella alla non si come cosa perché fare guida
  het een van voor niet zijn op je met wordt te hoe wat waarom
  och og att är er på för til till med av af som det ett hur hvordan
  w z się nie jak co czy dla jest
  ve bir bu için ile mi mı nasıl nedir
  dan yang ke dari untuk dengan ini itu cara apa
  и в во на с со к по о об от из за для до у не что как это или а почему где какой сделать правильно
  の は が を に で と も へ や から まで です ます する とは`.split(/\s+/),
);

export const singular = (word: string): string =>
  word.endsWith('s') && /..[^su]s$/.test(word) ? word.slice(0, -1) : word;

export function tellingWords(words: readonly string[]): string[] {
  const telling: string[] = [];
  for (const word of words) {
    if (EMPTY_WORDS.has(word)) continue;
    const one = singular(word);
    if (one === word || !EMPTY_WORDS.has(one)) telling.push(one);
  }
  return telling;
}
