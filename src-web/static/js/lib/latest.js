/**
 * Shows only the outcome of the question asked last, in whatever order the answers come.
 *
 * @template T
 * @param {(answer: T) => void} onAnswer
 * @param {(error: unknown) => void} onFailure
 * @returns {(question?: Promise<T>) => void} without a question, it forgets the last
 */
export function latestOnly(onAnswer, onFailure) {
  /** @type {Promise<T> | undefined} */
  let last;
  return (question) => {
    last = question;
    question?.then(
      (answer) => last === question && onAnswer(answer),
      (error) => last === question && onFailure(error),
    );
  };
}
