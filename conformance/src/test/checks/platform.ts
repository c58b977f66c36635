export function page() {
  const title = document.getElementById("title");
  title.id = "heading"; // TS18047
  if (title) title.textContent = "Orders";
  document.getElementById("footer")!.remove();
  document.querySelector(".row").classList.add("first"); // TS2531
  document.querySelector(".row")?.getAttribute("href").trim(); // TS2531
  document.querySelector<HTMLInputElement>("#search").value = ""; // TS2531
  document.querySelectorAll(".row").forEach((row) => console.log(row.parentElement.id)); // TS18047
  document.body.appendChild(document.getElementById("menu")); // TS2345
}

export function form() {
  const field = document.getElementById("email") as HTMLInputElement;
  console.log(field.value.trim());
  const other = document.getElementById("name");
  if (other instanceof HTMLInputElement) console.log(other.value);
  const button = document.querySelector("button");
  button?.addEventListener("click", (event) => event.preventDefault());
  button.disabled = true; // TS18047
  const note = document.createElement("div");
  note.dataset.kind.trim(); // TS18048
}

export function storage() {
  const theme: string = localStorage.getItem("theme"); // TS2322
  const saved = localStorage.getItem("cart");
  JSON.parse(saved); // TS2345
  if (saved !== null) JSON.parse(saved);
  localStorage.setItem("theme", theme);
  sessionStorage.setItem("cart", saved); // TS2345
  window.localStorage.removeItem("cart");
}

export async function network(address: string | undefined) {
  const url = new URL("https://example.com/?page=2");
  parseInt(url.searchParams.get("page"), 10); // TS2345
  const response = await fetch(url, { method: "POST", headers: { accept: "text/plain" } });
  if (!response.ok) throw new Error(response.statusText);
  response.headers.get("content-type").startsWith("text/"); // TS2531
  const data = await response.json();
  return data.items.length + (await response.text()).length + address.length; // TS18048
}

export function timers(work?: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  clearTimeout(timer);
  timer = setTimeout(() => work(), 100); // TS2722
  clearTimeout(timer);
  return structuredClone({ at: new Date() }).at.getTime();
}

export function environment() {
  const home: string = process.env.HOME; // TS2322
  const port = Number(process.env.PORT ?? 8080);
  if (process.env.DEBUG) console.log(process.env.DEBUG.split(","));
  console.log(process.env.PATH.split(":"), process.env["LANG"]?.length); // TS18048
  return { home, port };
}
