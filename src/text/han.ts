const HAN = /\p{Script=Han}/u;

export const hasHan = (text: string): boolean => HAN.test(text);
