class Widget {
  title?: string = "untitled";
  constructor() { this.setUp(); }
  setUp(): void {}
}

class Button extends Widget {
  override title?: string = "button";
  icon?: string;
  override setUp(): void { this.icon = "star"; }
}

class Draft {
  text = "";
  author?: string;
  editor?: string;
  constructor(editor?: string) { this.editor = editor; }
}

const draft = new Draft();
console.log(new Button().icon, draft, Object.keys(draft), "author" in draft);
draft.author = "Ada";
console.log(draft.author, Object.keys(draft).length);
