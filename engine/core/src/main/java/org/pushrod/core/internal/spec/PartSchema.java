package org.pushrod.core.internal.spec;

import java.util.List;
import java.util.Map;

/**
 * What a type of part accepts and offers.
 *
 * @param params its keys, apart from {@code type} and {@code model}
 * @param signals each signal's name and one line of help
 */
public record PartSchema(String type, String help, List<Param> params, Map<String, String> signals) {}
