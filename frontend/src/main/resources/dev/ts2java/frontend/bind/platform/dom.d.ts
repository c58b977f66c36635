// The everyday parts of a page: nodes, elements, the document and the window.

interface Node extends EventTarget {
  readonly childNodes: NodeListOf<ChildNode>;
  readonly firstChild: ChildNode | null;
  readonly lastChild: ChildNode | null;
  readonly nextSibling: ChildNode | null;
  readonly previousSibling: ChildNode | null;
  readonly parentElement: HTMLElement | null;
  readonly parentNode: ParentNode | null;
  readonly ownerDocument: Document | null;
  readonly isConnected: boolean;
  readonly nodeName: string;
  readonly nodeType: number;
  nodeValue: string | null;
  textContent: string | null;
  appendChild<Child extends Node>(child: Child): Child;
  cloneNode(deep?: boolean): Node;
  contains(other: Node | null): boolean;
  insertBefore<Child extends Node>(child: Child, next: Node | null): Child;
  removeChild<Child extends Node>(child: Child): Child;
  replaceChild<Child extends Node>(fresh: Node, old: Child): Child;
}
interface ChildNode extends Node {
  after(...nodes: (Node | string)[]): void;
  before(...nodes: (Node | string)[]): void;
  remove(): void;
  replaceWith(...nodes: (Node | string)[]): void;
}
interface ParentNode extends Node {
  readonly children: HTMLCollection;
  readonly firstElementChild: Element | null;
  readonly lastElementChild: Element | null;
  append(...nodes: (Node | string)[]): void;
  prepend(...nodes: (Node | string)[]): void;
  replaceChildren(...nodes: (Node | string)[]): void;
  querySelector<Tag extends keyof HTMLElementTagNameMap>(selector: Tag): HTMLElementTagNameMap[Tag] | null;
  querySelector<Found extends Element = Element>(selector: string): Found | null;
  querySelectorAll<Tag extends keyof HTMLElementTagNameMap>(selector: Tag): NodeListOf<HTMLElementTagNameMap[Tag]>;
  querySelectorAll<Found extends Element = Element>(selector: string): NodeListOf<Found>;
}
interface Text extends ChildNode { data: string; readonly wholeText: string; get textContent(): string; set textContent(text: string | null) }
interface DocumentFragment extends ParentNode { getElementById(id: string): HTMLElement | null }
interface ShadowRoot extends DocumentFragment { innerHTML: string; readonly activeElement: Element | null; readonly host: Element }
interface Selection { readonly anchorNode: Node | null; readonly focusNode: Node | null; readonly rangeCount: number; removeAllRanges(): void; toString(): string }
interface NodeList extends NodeListOf<Node> {}
interface NodeListOf<Item extends Node> {
  readonly length: number;
  [position: number]: Item;
  item(position: number): Item;
  forEach(visit: (item: Item, position: number, all: NodeListOf<Item>) => void, self?: any): void;
  [Symbol.iterator](): ArrayIterator<Item>;
}
interface HTMLCollection extends HTMLCollectionOf<Element> {}
interface HTMLCollectionOf<Item extends Element> extends __Web.Listing<Item> { namedItem(name: string): Item | null }
interface FileList extends __Web.Listing<File> {}
interface DOMTokenList extends __Web.Listing<string> {
  add(...tokens: string[]): void;
  contains(token: string): boolean;
  remove(...tokens: string[]): void;
  toggle(token: string, force?: boolean): boolean;
}
interface DOMStringMap { [name: string]: string | undefined }
interface DOMRect { x: number; y: number; width: number; height: number; readonly top: number; readonly right: number; readonly bottom: number; readonly left: number }
interface CSSStyleDeclaration {
  background: string; backgroundColor: string; border: string; color: string; cssText: string; cursor: string; display: string;
  fontSize: string; height: string; left: string; margin: string; opacity: string; overflow: string; padding: string;
  position: string; top: string; transform: string; visibility: string; width: string;
  getPropertyValue(name: string): string;
  removeProperty(name: string): string;
  setProperty(name: string, value: string | null, priority?: string): void;
}

interface Element extends ParentNode, ChildNode {
  id: string;
  className: string;
  innerHTML: string;
  outerHTML: string;
  scrollLeft: number;
  scrollTop: number;
  get textContent(): string;
  set textContent(text: string | null);
  readonly classList: DOMTokenList;
  readonly clientHeight: number;
  readonly clientWidth: number;
  readonly scrollHeight: number;
  readonly nextElementSibling: Element | null;
  readonly previousElementSibling: Element | null;
  readonly ownerDocument: Document;
  readonly shadowRoot: ShadowRoot | null;
  readonly tagName: string;
  attachShadow(options: any): ShadowRoot;
  closest<Tag extends keyof HTMLElementTagNameMap>(selector: Tag): HTMLElementTagNameMap[Tag] | null;
  closest<Found extends Element = Element>(selector: string): Found | null;
  getAttribute(name: string): string | null;
  getBoundingClientRect(): DOMRect;
  hasAttribute(name: string): boolean;
  matches(selector: string): boolean;
  removeAttribute(name: string): void;
  scrollIntoView(options?: any): void;
  setAttribute(name: string, value: string): void;
}
interface HTMLElement extends Element {
  innerText: string;
  tabIndex: number;
  title: string;
  readonly dataset: DOMStringMap;
  readonly offsetHeight: number;
  readonly offsetWidth: number;
  readonly offsetParent: Element | null;
  get style(): CSSStyleDeclaration;
  set style(text: string);
  onclick: ((event: PointerEvent) => any) | null;
  onchange: ((event: Event) => any) | null;
  onload: ((event: Event) => any) | null;
  addEventListener: __Web.Listening<HTMLElementEventMap>["addEventListener"];
  removeEventListener: __Web.Listening<HTMLElementEventMap>["removeEventListener"];
  blur(): void;
  click(): void;
  focus(options?: any): void;
}
interface HTMLAnchorElement extends HTMLElement { download: string; href: string; rel: string; target: string }
interface HTMLButtonElement extends __Web.Control { type: "submit" | "reset" | "button"; formAction: string }
interface HTMLCanvasElement extends HTMLElement {
  height: number;
  width: number;
  getContext(kind: "2d", options?: any): CanvasRenderingContext2D | null;
  getContext(kind: string, options?: any): any;
  toBlob(receive: (image: Blob | null) => void, type?: string, quality?: number): void;
  toDataURL(type?: string, quality?: number): string;
}
interface CanvasRenderingContext2D {
  readonly canvas: HTMLCanvasElement;
  font: string;
  lineWidth: number;
  beginPath(): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  lineTo(x: number, y: number): void;
  moveTo(x: number, y: number): void;
}
interface HTMLDivElement extends HTMLElement { align: string }
interface HTMLFormElement extends HTMLElement { [control: string]: any; action: string; method: string; checkValidity(): boolean; reset(): void; submit(): void }
interface HTMLHeadingElement extends HTMLElement { align: string }
interface HTMLImageElement extends HTMLElement { alt: string; height: number; src: string; width: number; readonly complete: boolean }
interface HTMLInputElement extends __Web.Control {
  checked: boolean;
  files: FileList | null;
  placeholder: string;
  selectionEnd: number | null;
  selectionStart: number | null;
  type: string;
  valueAsDate: Date | null;
  valueAsNumber: number;
  select(): void;
}
interface HTMLLabelElement extends HTMLElement { htmlFor: string; readonly control: HTMLElement | null }
interface HTMLLIElement extends HTMLElement { value: number }
interface HTMLOptionElement extends HTMLElement { disabled: boolean; selected: boolean; text: string; value: string }
interface HTMLParagraphElement extends HTMLElement { align: string }
interface HTMLScriptElement extends HTMLElement { async: boolean; defer: boolean; src: string; type: string }
interface HTMLSelectElement extends __Web.Control { multiple: boolean; selectedIndex: number; readonly selectedOptions: HTMLCollectionOf<HTMLOptionElement> }
interface HTMLSpanElement extends HTMLElement {}
interface HTMLTextAreaElement extends __Web.Control { cols: number; placeholder: string; rows: number; select(): void }
interface HTMLUListElement extends HTMLElement { compact: boolean }
// A tag whose class we do not declare is listed as HTMLElement, which is closer than Element.
interface HTMLElementTagNameMap {
  a: HTMLAnchorElement; button: HTMLButtonElement; canvas: HTMLCanvasElement; div: HTMLDivElement; form: HTMLFormElement;
  h1: HTMLHeadingElement; h2: HTMLHeadingElement; h3: HTMLHeadingElement; h4: HTMLHeadingElement; h5: HTMLHeadingElement; h6: HTMLHeadingElement;
  img: HTMLImageElement; input: HTMLInputElement; label: HTMLLabelElement; li: HTMLLIElement; option: HTMLOptionElement;
  p: HTMLParagraphElement; script: HTMLScriptElement; select: HTMLSelectElement; span: HTMLSpanElement;
  textarea: HTMLTextAreaElement; ul: HTMLUListElement;
  article: HTMLElement; aside: HTMLElement; body: HTMLElement; code: HTMLElement; footer: HTMLElement; head: HTMLElement;
  header: HTMLElement; html: HTMLElement; main: HTMLElement; nav: HTMLElement; section: HTMLElement;
  audio: HTMLElement; dialog: HTMLElement; iframe: HTMLElement; link: HTMLElement; meta: HTMLElement; ol: HTMLElement; pre: HTMLElement;
  style: HTMLElement; table: HTMLElement; tbody: HTMLElement; td: HTMLElement; template: HTMLElement; th: HTMLElement; tr: HTMLElement;
  video: HTMLElement;
}

interface Document extends ParentNode {
  body: HTMLElement;
  cookie: string;
  title: string;
  readonly activeElement: Element | null;
  readonly documentElement: HTMLElement;
  readonly head: HTMLElement;
  addEventListener: __Web.Listening<DocumentEventMap>["addEventListener"];
  removeEventListener: __Web.Listening<DocumentEventMap>["removeEventListener"];
  createDocumentFragment(): DocumentFragment;
  createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, options?: any): HTMLElementTagNameMap[Tag];
  createElement(tag: string, options?: any): HTMLElement;
  createTextNode(text: string): Text;
  getElementById(id: string): HTMLElement | null;
  getSelection(): Selection | null;
  getElementsByClassName(names: string): HTMLCollectionOf<Element>;
  getElementsByName(name: string): NodeListOf<HTMLElement>;
  getElementsByTagName<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLCollectionOf<HTMLElementTagNameMap[Tag]>;
  getElementsByTagName(tag: string): HTMLCollectionOf<Element>;
}

interface Storage {
  [key: string]: any;
  readonly length: number;
  clear(): void;
  getItem(key: string): string | null;
  key(position: number): string | null;
  removeItem(key: string): void;
  setItem(key: string, value: string): void;
}
interface Location extends __Web.Address { assign(url: string | URL): void; reload(): void; replace(url: string | URL): void }
interface Navigator { readonly language: string; readonly onLine: boolean; readonly userAgent: string }
interface Window extends EventTarget {
  readonly document: Document;
  readonly innerHeight: number;
  readonly innerWidth: number;
  readonly localStorage: Storage;
  readonly sessionStorage: Storage;
  readonly navigator: Navigator;
  readonly parent: Window;
  readonly top: Window | null;
  readonly scrollX: number;
  readonly scrollY: number;
  get location(): Location;
  set location(url: string);
  onload: ((event: Event) => any) | null;
  addEventListener: __Web.Listening<WindowEventMap>["addEventListener"];
  removeEventListener: __Web.Listening<WindowEventMap>["removeEventListener"];
  clearInterval(timer: number | undefined): void;
  clearTimeout(timer: number | undefined): void;
  getSelection(): Selection | null;
  open(url?: string | URL, target?: string, features?: string): Window | null;
  setInterval(task: string | Function, delay?: number, ...all: any[]): number;
  setTimeout(task: string | Function, delay?: number, ...all: any[]): number;
}

declare var window: Window & typeof globalThis;
declare var document: Document;
declare var location: Location;
declare var navigator: Navigator;
declare var localStorage: Storage;
declare var sessionStorage: Storage;
declare function alert(message?: any): void;
declare function confirm(message?: string): boolean;
declare function prompt(message?: string, preset?: string): string | null;
declare function getComputedStyle(element: Element, pseudo?: string | null): CSSStyleDeclaration;
declare function requestAnimationFrame(task: (time: number) => void): number;
declare function cancelAnimationFrame(request: number): void;

declare var Node: __Web.NodeClass;
declare var Text: { prototype: Text; new (text?: string): Text };
declare var DocumentFragment: __Web.Class<DocumentFragment>;
declare var ShadowRoot: __Web.Class<ShadowRoot>;
declare var Selection: __Web.Class<Selection>;
declare var NodeList: __Web.Class<NodeList>;
declare var Element: __Web.Class<Element>;
declare var Document: __Web.Class<Document>;
declare var Window: __Web.Class<Window>;
declare var Storage: __Web.Class<Storage>;
declare var HTMLElement: __Web.Class<HTMLElement>;
declare var HTMLAnchorElement: __Web.Class<HTMLAnchorElement>;
declare var HTMLButtonElement: __Web.Class<HTMLButtonElement>;
declare var HTMLCanvasElement: __Web.Class<HTMLCanvasElement>;
declare var HTMLDivElement: __Web.Class<HTMLDivElement>;
declare var HTMLFormElement: __Web.Class<HTMLFormElement>;
declare var HTMLHeadingElement: __Web.Class<HTMLHeadingElement>;
declare var HTMLImageElement: __Web.Class<HTMLImageElement>;
declare var HTMLInputElement: __Web.Class<HTMLInputElement>;
declare var HTMLLabelElement: __Web.Class<HTMLLabelElement>;
declare var HTMLLIElement: __Web.Class<HTMLLIElement>;
declare var HTMLOptionElement: __Web.Class<HTMLOptionElement>;
declare var HTMLParagraphElement: __Web.Class<HTMLParagraphElement>;
declare var HTMLScriptElement: __Web.Class<HTMLScriptElement>;
declare var HTMLSelectElement: __Web.Class<HTMLSelectElement>;
declare var HTMLSpanElement: __Web.Class<HTMLSpanElement>;
declare var HTMLTextAreaElement: __Web.Class<HTMLTextAreaElement>;
declare var HTMLUListElement: __Web.Class<HTMLUListElement>;

declare namespace __Web {
  interface NodeClass extends Class<Node> { readonly ELEMENT_NODE: 1; readonly TEXT_NODE: 3; readonly COMMENT_NODE: 8 }
  interface Listing<Item> {
    readonly length: number;
    [position: number]: Item;
    item(position: number): Item | null;
    [Symbol.iterator](): ArrayIterator<Item>;
  }
  interface Control extends HTMLElement { disabled: boolean; name: string; value: string; readonly form: HTMLFormElement | null; checkValidity(): boolean }
}
