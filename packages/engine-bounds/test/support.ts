import { validateShop } from '@shopcrew/core-model';
import { compileFloor } from '@shopcrew/engine-core';

export const RUNS = Number(process.env.RUNS ?? 1);
export const floorOf = (shop) => compileFloor(validateShop(shop));
export const nobodyFloats = (floor) => ({ floats: new Uint8Array(floor.people.length) });
