declare class Schema<Out> { output: Out; optional(): Maybe<this>; list(): Many<this>; refine(test: (value: Out) => boolean): this }
declare class Maybe<Inner extends Schema<any>> extends Schema<Inner["output"] | undefined> { inner: Inner }
declare class Many<Inner extends Schema<any>> extends Schema<Inner["output"][]> { item: Inner }
declare class Word extends Schema<string> { trim(): Word }
console.log(1);
// gives TS2589
