// The everyday events of browsers.

interface EventInit { bubbles?: boolean; cancelable?: boolean; composed?: boolean }
interface Event {
  readonly type: string;
  readonly target: EventTarget | null;
  readonly currentTarget: EventTarget | null;
  readonly bubbles: boolean;
  readonly cancelable: boolean;
  readonly defaultPrevented: boolean;
  readonly timeStamp: number;
  preventDefault(): void;
  stopImmediatePropagation(): void;
  stopPropagation(): void;
}
declare var Event: { prototype: Event; new (type: string, init?: EventInit): Event };
interface CustomEventInit<Detail = any> extends EventInit { detail?: Detail }
interface CustomEvent<Detail = any> extends Event { readonly detail: Detail }
declare var CustomEvent: { prototype: CustomEvent; new <Detail>(type: string, init?: CustomEventInit<Detail>): CustomEvent<Detail> };
interface UIEvent extends Event { readonly detail: number; readonly view: Window | null }
interface FocusEvent extends UIEvent { readonly relatedTarget: EventTarget | null }
interface InputEvent extends UIEvent { readonly data: string | null; readonly inputType: string }
interface KeyboardEvent extends UIEvent, __Web.KeysHeld { readonly key: string; readonly code: string; readonly repeat: boolean }
interface MouseEvent extends UIEvent, __Web.KeysHeld {
  readonly button: number;
  readonly buttons: number;
  readonly clientX: number;
  readonly clientY: number;
  readonly offsetX: number;
  readonly offsetY: number;
  readonly pageX: number;
  readonly pageY: number;
  readonly relatedTarget: EventTarget | null;
}
interface PointerEvent extends MouseEvent { readonly pointerId: number; readonly pointerType: string }
interface WheelEvent extends MouseEvent { readonly deltaX: number; readonly deltaY: number }
interface DragEvent extends MouseEvent { readonly dataTransfer: DataTransfer | null }
interface ClipboardEvent extends Event { readonly clipboardData: DataTransfer | null }
interface DataTransfer { readonly files: FileList; getData(format: string): string; setData(format: string, text: string): void }
interface SubmitEvent extends Event { readonly submitter: HTMLElement | null }
interface StorageEvent extends Event { readonly key: string | null; readonly oldValue: string | null; readonly newValue: string | null }
interface MessageEvent<Data = any> extends Event { readonly data: Data; readonly origin: string }
declare var UIEvent: __Web.EventClass<UIEvent>;
declare var FocusEvent: __Web.EventClass<FocusEvent>;
declare var InputEvent: __Web.EventClass<InputEvent>;
declare var KeyboardEvent: __Web.EventClass<KeyboardEvent>;
declare var MouseEvent: __Web.EventClass<MouseEvent>;
declare var PointerEvent: __Web.EventClass<PointerEvent>;
declare var WheelEvent: __Web.EventClass<WheelEvent>;
declare var DragEvent: __Web.EventClass<DragEvent>;
declare var ClipboardEvent: __Web.EventClass<ClipboardEvent>;
declare var DataTransfer: __Web.Class<DataTransfer>;
declare var SubmitEvent: __Web.EventClass<SubmitEvent>;
declare var StorageEvent: __Web.EventClass<StorageEvent>;
declare var MessageEvent: __Web.EventClass<MessageEvent>;

interface EventListener { (event: Event): void }
interface EventListenerObject { handleEvent(event: Event): void }
type EventListenerOrEventListenerObject = EventListener | EventListenerObject;
interface EventListenerOptions { capture?: boolean }
interface AddEventListenerOptions extends EventListenerOptions { once?: boolean; passive?: boolean; signal?: AbortSignal }
interface EventTarget {
  addEventListener(type: string, listener: EventListenerOrEventListenerObject | null, options?: AddEventListenerOptions | boolean): void;
  removeEventListener(type: string, listener: EventListenerOrEventListenerObject | null, options?: EventListenerOptions | boolean): void;
  dispatchEvent(event: Event): boolean;
}
declare var EventTarget: __Web.Class<EventTarget>;

interface GlobalEventHandlersEventMap {
  click: PointerEvent; contextmenu: PointerEvent; dblclick: MouseEvent;
  mousedown: MouseEvent; mouseup: MouseEvent; mousemove: MouseEvent; mouseenter: MouseEvent; mouseleave: MouseEvent;
  mouseover: MouseEvent; mouseout: MouseEvent;
  pointerdown: PointerEvent; pointerup: PointerEvent; pointermove: PointerEvent;
  drag: DragEvent; dragstart: DragEvent; dragend: DragEvent; dragenter: DragEvent; dragleave: DragEvent; dragover: DragEvent; drop: DragEvent;
  copy: ClipboardEvent; cut: ClipboardEvent; paste: ClipboardEvent; wheel: WheelEvent;
  keydown: KeyboardEvent; keyup: KeyboardEvent; keypress: KeyboardEvent;
  focus: FocusEvent; blur: FocusEvent; focusin: FocusEvent; focusout: FocusEvent;
  change: Event; submit: SubmitEvent; load: Event; scroll: Event; resize: UIEvent;
}
interface HTMLElementEventMap extends GlobalEventHandlersEventMap {}
interface DocumentEventMap extends GlobalEventHandlersEventMap { DOMContentLoaded: Event }
interface WindowEventMap extends GlobalEventHandlersEventMap { DOMContentLoaded: Event; message: MessageEvent; storage: StorageEvent }

declare namespace __Web {
  interface Class<Made> { prototype: Made; new (): Made }
  interface EventClass<Made> { prototype: Made; new (type: string, init?: any): Made }
  interface KeysHeld { readonly altKey: boolean; readonly ctrlKey: boolean; readonly metaKey: boolean; readonly shiftKey: boolean }
  // An event that is not listed may be of any class, so its listener is not held to Event.
  interface Listening<Events> {
    addEventListener<Name extends keyof Events>(type: Name, listener: (this: any, event: Events[Name]) => any, options?: AddEventListenerOptions | boolean): void;
    addEventListener(type: string, listener: ((this: any, event: any) => any) | EventListenerObject | null, options?: AddEventListenerOptions | boolean): void;
    removeEventListener(type: string, listener: ((this: any, event: any) => any) | EventListenerObject | null, options?: EventListenerOptions | boolean): void;
    dispatchEvent(event: Event): boolean;
  }
}
