import { nodeBundle } from '../../tooling/bundle/config.js';

export default nodeBundle({ shopcrew: 'src/main.ts' });
