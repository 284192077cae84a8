package org.otolith.advice;

/**
 * Which of the last years stand for the future.
 *
 * @param years how many last years are averaged for the biology and for F
 * @param selectivityYears how many last years give F's pattern, whose level stays that of {@code
 *     years}; 0 for the plain mean. A model whose pattern never changes ignores it.
 */
public record Conditions(int years, int selectivityYears) {}
