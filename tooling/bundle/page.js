import { viteSingleFile } from 'vite-plugin-singlefile';

/** The browser itself then keeps the page from fetching or sending anything. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob:; style-src 'unsafe-inline'; img-src data:; form-action 'none'";

const offline = {
  name: 'offline',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

/** The app holds the report's page as a string, in which the plugin misreads the policy. The browser tests check both. */
const onLog = (level, log, show) => log.message.includes('Content-Security-Policy') || show(level, log);

/** Vite settings for a page in one file, with its scripts, workers and styles inside it. */
export function singlePage(input) {
  return {
    logLevel: 'warn',
    plugins: [offline, viteSingleFile()],
    oxc: { jsx: { importSource: 'preact' } },
    build: { modulePreload: false, rolldownOptions: { input, onLog } },
    worker: { rolldownOptions: { output: { codeSplitting: false } } },
  };
}
