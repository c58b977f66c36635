export interface User { name?: string }
export const size = (user: User) => user.name.length;
