// Titles that separate writers arrive at without copying, however long and rare their words are.
import type { Profile } from './profile.js';

/** A question, a how-to, a comparison or a numbered list. */
const EVERGREEN = new RegExp(
  [
    String.raw`^(?:the )?(?:(?:\d+ )?(?:best|top)|how|what|why|when|where|which|is|are|can|does|do|should)\b(?<!how(?= (?:i|we) ))`,
    String.raw`^(?:the )?(?:future|impact|role|importance) of\b|\bbenefits of\b|\bdifferences? between\b|\bpros and cons\b`,
    '^(?:¿|(?:wie|warum|was ist|so|comment|pourquoi|c[oó]mo|qué|por qu[eé]|o que|come|perché|hoe|hur|hvordan|jak|cara|как|почему|что такое) )| nasıl ',
    '怎么|怎样|如何|什么|哪[些个里种]|多少|多久|吗|好不好|教程|详解|攻略|区别|优缺点|功效',
  ].join('|'),
  'i',
);

/** An error message, a fixture, a directory's heading, a row of headings, a form that every office fills in, or a set exercise. */
const BORROWED = new RegExp(
  [
    String.raw`(?:error|exception)\b ?[:(]|\w(?:error|exception)\b|\b(?:cannot|unable to|failed to) \w+.*['"]|报错`,
    String.raw`\bvs?\b.*\b(?:prediction|preview|live stream|team news|line-?ups?|highlights|odds)`,
    String.raw`\bfor (?:sale|rent|lease)\b|\b(?:jobs|hotels|restaurants|things to do) (?:in|near)\b|\bnear me\b|附近的?(?:酒店|宾馆|美食)`,
    String.raw`(?:, \w+(?: \w+)?){2},? (?:and|&) `,
    '^关于.*(?:通知|公告|公示|通报|报告|意见)$|作文|范文|工作总结|心得体会|教案|精选 ?\\d+ ?篇',
  ].join('|'),
  'i',
);

export const isEvergreen = ({ title }: Profile): boolean => EVERGREEN.test(title.topic);

export const isBorrowed = ({ title }: Profile): boolean => BORROWED.test(title.topic);
