export { type Design, teamSizes, THESIS_DESIGN } from './design.ts';
export { generateShop } from './generate.ts';
export { chain, irregular, skillStructure } from './skill-structures.ts';
