export interface Entry { text: string }
