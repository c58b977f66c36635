// What a module knows of itself, and how it imports. Hosts and bundlers add to these.

interface ImportMeta { url: string; resolve(specifier: string): string }
interface ImportAttributes { [name: string]: string }
interface ImportAssertions { [name: string]: string }
interface ImportCallOptions { with?: ImportAttributes; assert?: ImportAssertions }
