// The box and the list draw with these, since the lite script has no room for lit-html.

/** Attributes by name: `true` is an empty one, and `false` or none removes it. A function listens to that event. */
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: never) => unknown)>;

/** Touches only what differs, so that drawing again disturbs neither a screen reader nor an input method. */
export function set<Target extends Element>(element: Target, attributes: Attributes, text?: string): Target {
  for (const [name, value] of Object.entries(attributes)) {
    const written = value === true ? '' : `${value}`;
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else if (value === false || value == null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== written) element.setAttribute(name, written);
  }
  if (text != null && element.textContent !== text) element.textContent = text;
  return element;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = set(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/** Makes these the parent's children. One that is in its place is not moved, and so keeps its focus. */
export function fill(parent: Node, children: (Node | false | '' | undefined)[]): void {
  const wanted = new Set(children.filter(Boolean) as Node[]);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  [...wanted].forEach(
    (child, at) => child === parent.childNodes[at] || parent.insertBefore(child, parent.childNodes[at]),
  );
}

/** The scripts' way to commit what the box or the list renders, which is a list of nodes. */
export function fillRoot(drawn: unknown, root: Node): void {
  fill(root, drawn as Node[]);
}
