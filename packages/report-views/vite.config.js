import { singlePage } from '../../tooling/bundle/page.js';

export default singlePage('report.html');
