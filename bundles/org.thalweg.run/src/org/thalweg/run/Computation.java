package org.thalweg.run;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.NamedOperation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** An algorithm that is not stochastic, as an operation with one result. */
final class Computation extends NamedOperation {
  private final Algorithm algorithm;

  Computation(Algorithm algorithm) {
    super(algorithm.id(), algorithm.label(), algorithm.family(), algorithm.summary());
    this.algorithm = algorithm;
  }

  /** The further results that an algorithm declares among its parameters. */
  static List<Output<Dataset>> extras(Algorithm algorithm) {
    return algorithm.parameters().stream()
        .filter(parameter -> parameter.type().kind() == ValueType.Kind.OUTPUT)
        .map(parameter -> Output.dataset(parameter.key(), parameter.label(), parameter.help()))
        .toList();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return algorithm.parameters();
  }

  @Override
  public List<Output<?>> outputs() {
    return Stream.<Output<?>>concat(Stream.of(Output.DATASET), extras(algorithm).stream()).toList();
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    algorithm.check(arguments, problems);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    Model model = algorithm.prepare(arguments, monitor);
    Scheduler.requireMemory(model);
    Realization only =
        SharedTypes.of(arguments).handDown(model.realize(1, new RandomStream(1, 1), monitor));
    Results results =
        Results.of(Output.DATASET, new Grid(model.geometry(), only.properties(), only.lines()))
            .resolvedAs(model.arguments());
    for (Output<Dataset> extra : extras(algorithm)) {
      Dataset product = model.products().get(extra.key());
      List<Property> columns = only.extras().get(extra.key());
      if (product != null) {
        results = results.with(extra, product);
      } else if (columns != null) {
        results = results.with(extra, new Grid(model.geometry(), columns));
      }
    }
    return results;
  }
}
