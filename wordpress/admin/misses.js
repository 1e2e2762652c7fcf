// Tries each failed search on the published records, with what has been taught since.
(async () => {
  const table = document.getElementById('fuzzy-search-misses');
  const lines = [...table.querySelectorAll('[data-query]')];
  if (!lines.length) return;

  const describe = ({ goTo, hits: [hit], partial }) => {
    if (goTo) return `✓ Now offers “${goTo.label}”`;
    if (!hit) return 'Finds nothing';
    return partial ? `Only partly matches “${hit.item.title}”` : `✓ Now finds “${hit.item.title}”`;
  };

  try {
    const { index } = await window.FuzzySDK.init(JSON.parse(table.dataset.options));
    for (const line of lines) {
      const { query } = line.dataset;
      const answered = new Promise((resolve) => document.addEventListener('fuzzy-results', resolve, { once: true }));
      document.dispatchEvent(new CustomEvent('fuzzy-query', { bubbles: true, detail: { index, query } }));
      line.textContent = describe((await answered).detail);
    }
  } catch (error) {
    lines[0].textContent = `The searches could not be tried: ${error.message}`;
  }
})();
