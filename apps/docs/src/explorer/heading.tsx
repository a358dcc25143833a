import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  /** Names what stands under the heading. */
  readonly subject: string;
  readonly children: ComponentChildren;
}

/** A heading that takes the focus when its subject changes, since the link that led here is gone. */
export function Heading({ subject, children }: Props): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(subject);
  useLayoutEffect(() => {
    if (shown.current !== subject) heading.current?.focus();
    shown.current = subject;
  }, [subject]);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {children}
    </h2>
  );
}
