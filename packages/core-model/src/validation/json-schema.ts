import * as z from 'zod/mini';
import { planSchema } from './plan-schema.ts';
import { shopSchema } from './shop-schema.ts';

/** The published JSON Schemas. A test keeps the files in `schema/` equal to these. */
export function jsonSchemas(): Record<'shop' | 'plan', object> {
  return {
    shop: { title: 'Shopcrew shop', ...z.toJSONSchema(shopSchema, { io: 'input' }) },
    plan: { title: 'Shopcrew plan', ...z.toJSONSchema(planSchema, { io: 'input' }) },
  };
}
