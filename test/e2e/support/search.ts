import assert from 'node:assert/strict';
import type { ElementHandle, Frame, Page } from 'puppeteer-core';

/** Long enough for a busy machine. A shorter one shows a failure sooner. */
export const WAIT_MS = Number(process.env.TEST_WAIT_MS ?? 60_000);

/** A script that counts the page's workers, and the messages that they send. */
export const WORKER_SPY = `
  window.workerReplies = window.workerCount = 0;
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      workerCount++;
      this.addEventListener('message', () => workerReplies++);
      window.lastWorker = this;
    }
  };`;

export const usedWorker = (frame: Frame | Page) => frame.evaluate('workerReplies > 0');

/**
 * Waits for an element that holds these words. Each ` >>> ` in the selector steps into a shadow root. It polls, since
 * puppeteer's `waitForSelector` and `locator` can miss a change inside one.
 */
export async function find(frame: Frame | Page, selector: string, words = '') {
  const look = (steps: string[], text: string) => {
    let root: ParentNode | null | undefined = document;
    for (const host of steps.slice(0, -1)) root = root?.querySelector(host)?.shadowRoot;
    return [...(root?.querySelectorAll(steps.at(-1)!) ?? [])].find((node) => node.textContent!.includes(text));
  };
  const found = await frame.waitForFunction(look, { polling: 25 }, selector.split(' >>> '), words).catch((cause) => {
    throw new Error(`There is no ${selector}${words && ` with "${words}"`}.`, { cause });
  });
  return found as ElementHandle<HTMLInputElement>;
}

/** Waits for an element, and clicks it once it shows and has stopped moving. */
export async function click(frame: Frame | Page, selector: string) {
  await find(frame, selector);
  await clickWhenStill(frame, selector);
}

/** The same for a selector of puppeteer's own, such as `::-p-text()`. */
export function clickWhenStill(frame: Frame | Page, selector: string) {
  // The click scrolls by itself. The locator would scroll once, perhaps too early, and then wait for ever.
  return frame.locator(selector).setVisibility('visible').setEnsureElementIsInTheViewport(false).click();
}

/** Waits until an expression in the page has this value. */
export async function expectValue(frame: Frame | Page, expression: string, expected: unknown) {
  const isSame = `JSON.stringify(${expression}) === ${JSON.stringify(JSON.stringify(expected))}`;
  // A timeout would not say what the value is.
  await frame.waitForFunction(isSame, { polling: 25 }).catch(() => {});
  assert.deepEqual(await frame.evaluate(expression), expected);
}

/** Waits until an element, or any shadow root within it, shows this text. */
export async function waitForText(frame: Frame | Page, selector: string, text: string) {
  // As a string, for tsx wraps named functions in a helper that the page lacks.
  const shown = `(function textOf(node) {
    if (!node || node.localName === 'style') return '';
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    return [node.shadowRoot, ...node.childNodes].map(textOf).join('');
  })(document.querySelector(${JSON.stringify(selector)}))`;
  const deadline = Date.now() + WAIT_MS;
  let seen: string;
  while (!(seen = (await frame.evaluate(shown)) as string).includes(text)) {
    if (Date.now() > deadline) throw new Error(`${selector} never showed "${text}". It shows "${seen.trim()}".`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** Types over what is in the search box, as a visitor would. */
export async function typeQuery(frame: Frame | Page, query: string) {
  const input = await find(frame, 'fuzzy-search >>> input');
  await input.evaluate((element) => element.select());
  await (query ? input.type(query) : input.press('Backspace'));
}

/** It waits for the whole query's answer, since the list may have shown the same text before. */
export async function typeAndFind(frame: Frame | Page, query: string, expected: string) {
  await find(frame, 'fuzzy-search >>> input');
  await frame.evaluate(`window.answered = undefined;
    addEventListener('fuzzy-results', ({ detail }) => (window.answered = detail.query), true)`);
  await typeQuery(frame, query);
  await expectValue(frame, 'window.answered', query);
  await waitForText(frame, 'fuzzy-results', expected);
}

/** Pastes a query, so that no half-typed one can answer first, and asks why its first result was found. */
export async function findAndExplain(page: Page, query: string, result: string, reason: string) {
  await (await find(page, 'fuzzy-search >>> input')).focus();
  await page.evaluate((text) => document.execCommand('insertText', false, text), query);
  await waitForText(page, 'fuzzy-results', result);
  await click(page, 'fuzzy-results >>> [part~=why]');
  await waitForText(page, 'fuzzy-why', reason);
}
