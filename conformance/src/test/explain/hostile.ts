// </script><script>alert("comment")</script><!-- {{script}} $1 \
/** <img src="image.png" onerror="alert('doc')"> */
export interface Page {
  title: string | null;
  "</script><img src=x onerror=alert(1)>"?: "<b>bold</b> `tick` | &amp;";
}

export function heading(page: Page): string {
  return "</style><h1>" + page.title!;
}
