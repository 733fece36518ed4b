// The views, for a browser. The report's own file and the app both show these.
import './style.css';

export { Scroller, useShowMore } from './parts.tsx';
export { Report } from './report.tsx';
