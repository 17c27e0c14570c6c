/** A share of 1 as a thin bar. It is decoration: put the number beside it. */
export function Bar({ share }: { share: number }) {
  return (
    <svg class="bar" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
      <rect width={Math.max(0, Math.min(1, share))} height="1" />
    </svg>
  );
}
