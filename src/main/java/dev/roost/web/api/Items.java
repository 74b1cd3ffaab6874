package dev.roost.web.api;

import java.util.List;

/** A list as an answer, in an object so that it can gain fields. */
public record Items<T>(List<T> items) {}
