import { z } from 'zod';

export const instantAnswerSchema = z
  .object({
    text: z.string(),
    note: z.string().optional().describe('The end of `text`, where that is a remark such as the date of a rate.'),
    source: z.string().optional(),
    url: z.string().optional(),
  })
  .describe('A sum, a conversion of units or one of currencies.');

export const infoboxSchema = z
  .object({ title: z.string(), text: z.string(), url: z.string(), image: z.string().optional() })
  .describe('A card about the subject of the query.');

export type InstantAnswer = z.infer<typeof instantAnswerSchema>;
export type Infobox = z.infer<typeof infoboxSchema>;
