import { z } from 'zod';

export const crawlSchema = z.strictObject({});
