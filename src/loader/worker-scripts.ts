/**
 * The worker's script and its add-ons' as text, by name, which scripts/build/worker-scripts.ts puts here. A user's
 * bundler may rewrite a function so that its own text no longer runs. Without that build, searches run in the page.
 */
export default {} as Record<string, () => Promise<{ default: string }>>;
