import { z } from 'zod';

export const deepSchema = z.strictObject({});
