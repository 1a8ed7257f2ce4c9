import type { Details } from './hit.js';

interface Category {
  /** `text`: by address, title and summary. `picture`: only by the picture's address, as a page can hold many. */
  fold: 'text' | 'picture';
  /** What `engines --check` asks. Two words, since one would hide an answer to the first word only. */
  probe: { en: string; zh?: string };
  /** Its results show pictures, so that a missing safe search weighs more. */
  showsPictures?: true;
  /** Its page is a grid and not a list. */
  grid?: true;
  /** The detail that tells its hits from others in a mixed list. */
  detail?: keyof Details;
}

const GENERAL: Category = { fold: 'text', probe: { en: 'javascript tutorial', zh: '绿茶 功效' } };

const CATEGORIES = new Map<string, Category>(
  Object.entries({
    general: GENERAL,
    code: GENERAL,
    science: { ...GENERAL, probe: { en: 'neural networks' } },
    // A hit with several of these details belongs to the first.
    images: {
      ...GENERAL,
      fold: 'picture',
      probe: { en: 'red panda', zh: '熊猫 图片' },
      detail: 'image',
      showsPictures: true,
      grid: true,
    },
    videos: { ...GENERAL, probe: { en: 'python tutorial', zh: '吉他 教程' }, detail: 'video', showsPictures: true },
    news: { ...GENERAL, probe: { en: 'central bank', zh: '央行 利率' }, detail: 'publisher' },
  }),
);

/** The categories whose hits have a detail of their own, in the order of their tabs. */
export const MEDIA = [...CATEGORIES].flatMap(([name, { detail }]) => (detail ? name : []));

const BY_DETAIL = [...CATEGORIES.values()].filter(({ detail }) => detail);

/** A category of the operator's own behaves as `general`. */
export const categoryNamed = (name: string): Category => CATEGORIES.get(name) ?? GENERAL;

/** By what the hit holds and not by who sent it, so that saved and mixed lists fold as live ones do. */
export const categoryOfHit = (hit: Details): Category =>
  BY_DETAIL.find(({ detail }) => detail && hit[detail]) ?? GENERAL;
