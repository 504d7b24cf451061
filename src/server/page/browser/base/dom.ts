/** Makes elements, and brings the document in line with them. Text only ever becomes text nodes. */

export type Child = Node | string | false | undefined | readonly Child[];

const HANDLERS = ['onclick', 'oninput', 'onchange', 'onsubmit'] as const;

type Attributes = Readonly<Record<string, string | boolean | undefined | ((event: Event) => void)>>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<T extends Element>(element: T, attributes: Attributes, children: readonly Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') Object.assign(element, { [name]: value });
    else if (typeof value === 'string') element.setAttribute(name, value);
    else if (value) element.setAttribute(name, '');
  }
  for (const node of nodesOf(children)) element.append(node);
  return element;
}

/** A child that is left out still takes its place, so that `patch` pairs up those after it. */
function nodesOf(child: Child): Node[] {
  if (child instanceof Node) return [child];
  return typeof child === 'object' ? child.flatMap(nodesOf) : [new Text(child || '')];
}

/**
 * Gives `parent` these children by changing only what differs, which keeps the focus, the selection and
 * scroll positions through a live update. Elements with different `data-key`s are never paired.
 */
export function patch(parent: Node, children: Child): void {
  const [present, wanted] = [[...parent.childNodes], nodesOf(children)];
  for (const [at, next] of wanted.entries()) {
    const node = present[at];
    if (node === undefined) parent.appendChild(next);
    else if (node instanceof Text && next instanceof Text) {
      if (node.data !== next.data) node.data = next.data;
    } else if (node instanceof Element && next instanceof Element && isPair(node, next)) update(node, next);
    else node.replaceWith(next);
  }
  for (const node of present.slice(wanted.length)) node.remove();
}

function isPair(a: Element, b: Element): boolean {
  return a.tagName === b.tagName && a.getAttribute('data-key') === b.getAttribute('data-key');
}

function update(element: Element, next: Element): void {
  for (const name of element.getAttributeNames()) {
    // It is the reader who opens and closes a <details>.
    if (name !== 'open' && !next.hasAttribute(name)) element.removeAttribute(name);
  }
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name) ?? '';
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  if (element instanceof HTMLElement && next instanceof HTMLElement) {
    for (const name of HANDLERS)
      if (element[name] !== next[name]) Object.assign(element, { [name]: next[name] });
  }
  if (
    element instanceof HTMLInputElement &&
    next instanceof HTMLInputElement &&
    element.value !== next.value
  ) {
    element.value = next.value;
  }
  patch(element, [...next.childNodes]);
}
