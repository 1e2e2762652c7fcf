export type TagClass = CustomElementConstructor & { readonly tag: string };

/** Registers their tags, unless another copy of the script has done so or there is no page. */
export function define(...elements: TagClass[]): void {
  const registry = globalThis.customElements;
  for (const element of elements) if (!registry?.get(element.tag)) registry?.define(element.tag, element);
}
