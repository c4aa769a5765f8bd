/** Runs a job soon after it is asked for, never twice at once. All the calls during one run make one more. */
export function coalesce(milliseconds: number, job: () => Promise<void>): () => void {
  let requests = 0;
  const run = async () => {
    const served = requests;
    try {
      await job();
    } finally {
      requests -= served;
      if (requests > 0) {
        setTimeout(() => void run(), milliseconds);
      }
    }
  };
  return () => {
    if (requests++ === 0) {
      setTimeout(() => void run(), milliseconds);
    }
  };
}
