import type { ReactNode } from 'react';

/** As an image, in which nothing can run. */
export function Drawing({ svg, caption }: { svg: string; caption: string }): ReactNode {
  return (
    <figure>
      <img alt={caption} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      <figcaption aria-hidden>{caption}</figcaption>
    </figure>
  );
}
