export { type Design, teamSizes, THESIS_DESIGN } from './design.ts';
export { generateShop } from './generate.ts';
export { chain, irregular, type SkillRows, skillStructure } from './skill-structures.ts';
