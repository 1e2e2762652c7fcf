import { existsSync, readdirSync } from 'node:fs';
import { serveOnLoopback } from '../support/loopback.js';
import { eventually, startDesktop } from './desktop.js';

const KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowDown: '\uE015', Backspace: '\uE003' };

/** In the page: the element at the end of a selector, in which each ` >>> ` steps into a shadow root. */
const FIND = `const find = (selector) =>
  selector.split(' >>> ').reduce((host, step) => (host === document ? host : host?.shadowRoot)?.querySelector(step), document);`;

function findMiniBrowser() {
  const places = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
  );
  const found = places.find(existsSync);
  if (!found) throw new Error('WebKitGTK was not found. Install webkit2gtk-driver and xvfb.');
  return found;
}

/** WebKitGTK, driven by plain W3C WebDriver, which Puppeteer does not speak. */
export async function startWebKit() {
  const binary = findMiniBrowser();
  const desktop = await startDesktop();
  const spare = await serveOnLoopback(() => {});
  await spare.close();
  desktop.run('WebKitWebDriver', ['--host=127.0.0.1', `--port=${new URL(spare.url).port}`]);
  let base = spare.url;

  async function command(path: string, body: object = {}) {
    const response = await fetch(base + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await eventually('the driver', () => fetch(`${base}/status`).catch(() => {}));
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    base += `/session/${(await command('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    await desktop.close();
    throw error;
  }

  /** The expression may use `find`, and may give a promise. */
  const evaluate = (expression: string) =>
    command('/execute/sync', { script: `${FIND} return ${expression}`, args: [] });
  const until = (expression: string) => eventually(expression, () => evaluate(expression).catch(() => {}));
  const type = (text: string) => {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((kind) => ({ type: kind, value })));
    return command('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  };

  return {
    evaluate,
    until,
    type,
    press: (key: keyof typeof KEYS) => type(KEYS[key]),
    goto: (url: string) => command('/url', { url }),
    back: () => command('/back'),
    shows: (selector: string, text: string) =>
      until(`find(${JSON.stringify(selector)})?.textContent.includes(${JSON.stringify(text)})`),
    async click(selector: string) {
      const { x, y, width, height } = await until(
        `((box) => box?.width && box.toJSON())(find(${JSON.stringify(selector)})?.getBoundingClientRect())`,
      );
      const move = { type: 'pointerMove', x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      const actions = [move, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }];
      await command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    close: desktop.close,
  };
}
