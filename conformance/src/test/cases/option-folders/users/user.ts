export interface User { name: string; home?: { city: string } }
