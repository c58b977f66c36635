// with strict=false
function pad(text: string) {}
export const padded = pad.bind(undefined, "a");
// gives Java
