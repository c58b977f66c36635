declare global {
  namespace JSX {
    interface Element {}
    interface IntrinsicElements {
      [tag: string]: any;
    }
  }
}

interface Product { name: string; price: number | null; photo?: { url: string }; tags?: string[] }

function Price(props: { amount: number }) {
  return <b>{props.amount.toFixed(2)}</b>;
}

export function Card({ product, onPick }: { product: Product; onPick?: (name: string) => void }) {
  const alt = product.name.toUpperCase();
  const careless = <img src={product.photo.url} alt={alt} />; // TS18048
  const careful = product.photo && <img src={product.photo.url} alt={alt} />;
  const price = <span>{product.price.toFixed(2)}</span>; // TS18047
  const checked = product.price !== null ? <Price amount={product.price} /> : <i>ask us</i>;
  const button = <button onClick={() => onPick(product.name)}>Pick</button>; // TS2722
  const link = <a {...{ href: product.photo.url }}>{product.title}</a>; // TS18048 TS2339
  return (
    <div className={`card ${product.tags?.[0] ?? ""}`}>
      {careless}
      {careful}
      {price}
      {checked}
      {button}
      {link}
    </div>
  );
}

export function Tags({ product }: { product: Product | null }) {
  const heading = <h2>{product.name}</h2>; // TS18047
  if (!product) return null;
  const all = <ul>{product.tags.map((tag) => <li key={tag}>{tag.trim()}</li>)}</ul>; // TS18048
  const unknown = <p>{footerText}</p>; // TS2304
  return (
    <>
      {heading}
      {/* A comment holds no expression. */}
      {product.tags?.map((tag) => <li key={tag}>{tag.trim()}</li>)}
      {product.tags && <small>{product.tags.length}</small>}
      {all}
      {unknown}
    </>
  );
}

declare function Row(props: { id: number; render?: (product: Product) => void }): JSX.Element;
export function Rows({ id }: { id?: number }) {
  const loose = <Row id={id} />; // TS2322
  const typed = <Row id={1} render={(product) => product.price.toFixed()} />; // TS18047
  return <Missing />; // TS2304
}
