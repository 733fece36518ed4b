// The views, for a browser. The report's own file and the app both show these.
import './style.css';

export { Report } from './report.tsx';
export { Scroller, useShowMore } from './parts.tsx';
