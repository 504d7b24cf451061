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

/** The text that a reader sees. */
export function textOf(child: Child): string {
  return nodesOf(child)
    .map((node) => (node instanceof Text ? node.data : textOf([...node.childNodes])))
    .join(' ');
}

/**
 * Gives `parent` these children by changing only what differs, which keeps the focus, the selection and
 * scroll positions through a live update. An element with a `data-key` is paired by that, and any other by its place.
 */
export function patch(parent: Node, children: Child): void {
  const present = [...parent.childNodes];
  const unpaired = new Map(present.map((node, at) => [keyOf(node, at), node]));
  const wanted = nodesOf(children).map((next, at) => {
    const node = unpaired.get(keyOf(next, at));
    unpaired.delete(keyOf(next, at));
    if (node instanceof Element && next instanceof Element) update(node, next);
    else if (node && node.nodeValue !== next.nodeValue) node.nodeValue = next.nodeValue;
    return node ?? next;
  });
  const kept = new Set(wanted);
  for (const node of present) if (!kept.has(node)) node.remove();
  let place = parent.firstChild;
  for (const node of wanted) {
    // Moving an element takes the focus from it, so the others move around that one.
    if (node === place || node.contains(document.activeElement)) place = node.nextSibling;
    else parent.insertBefore(node, place);
  }
}

function keyOf(node: Node, at: number): string {
  const key = node instanceof Element ? node.getAttribute('data-key') : null;
  return `${node.nodeName} ${key === null ? at : `=${key}`}`;
}

function update(element: Element, next: Element): void {
  for (const name of element.getAttributeNames()) {
    // It is the reader who opens a <details>, and who zooms what has a style.
    if (name !== 'open' && name !== 'style' && !next.hasAttribute(name)) element.removeAttribute(name);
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
