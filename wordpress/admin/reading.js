// While the admin page is open, it keeps the reading going, and shows how far that has come.
/* global ajaxurl */
{
  const PAUSE_MS = 500;
  const notice = document.querySelector('#fuzzy-search-reading');

  async function post(action, fields) {
    const body = new URLSearchParams({ action, _wpnonce: notice.dataset.nonce, ...fields });
    const reply = await fetch(ajaxurl, { method: 'POST', body });
    if (!reply.ok) throw new Error(`error ${reply.status}`);
    return reply.json();
  }

  /** Without cookies, so the page is what a stranger gets. */
  async function fetchAsStranger(address) {
    if (!address) return { status: 302 };
    const headers = { 'X-Fuzzy-Search': '1' };
    try {
      const reply = await fetch(address, { credentials: 'omit', redirect: 'manual', cache: 'no-store', headers });
      if (reply.type === 'opaqueredirect') return { status: 302 };
      return { status: reply.status, robots: reply.headers.get('x-robots-tag') ?? '', html: await reply.text() };
    } catch {
      return { status: 0 };
    }
  }

  async function readAll() {
    const progress = notice.querySelector('progress');
    for (;;) {
      const { left, pages } = await post('fuzzy_search_step');
      if (!left) return location.reload();
      progress.value = progress.max - left;
      notice.querySelector('span').textContent = left;
      for (const { address, ...claimed } of pages) {
        await post('fuzzy_search_keep', { ...claimed, ...(await fetchAsStranger(address)) });
      }
      if (!pages.length) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }

  readAll().catch((error) => {
    notice.classList.replace('notice-info', 'notice-error');
    notice.querySelector('p').textContent = `Reading stopped (${error.message}). Reload this page to go on.`;
  });
}
