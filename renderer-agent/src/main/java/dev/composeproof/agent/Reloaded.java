package dev.composeproof.agent;

/** Marks the class loader of the user's code, whose static state ends with it. */
public interface Reloaded {}
