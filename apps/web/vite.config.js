import { singlePage } from '../../tooling/bundle/page.js';

export default singlePage('shopcrew.html');
