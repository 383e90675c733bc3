package org.thalweg.mps;

/** Searches {@link ImagePlanes}. Data are placed by {@link ImagePlanes#place}, in any order. */
public final class ImageSearch extends ReplicateSearch {
  private final ImagePlanes image;

  public ImageSearch(ImagePlanes image, int mostData, int minReplicates, Inference inference) {
    super(image.known, mostData, minReplicates, inference);
    this.image = image;
  }

  @Override
  public void find(DataEvent event) {
    startFrom(image.known);
    int datum = 0;
    while (datum < event.size) {
      datum = apply(event, datum);
    }
  }

  @Override
  public void count(double[] byFacies) {
    WordList found = replicates;
    for (int facies = 0; facies < byFacies.length; facies++) {
      long[] plane = image.planes[facies];
      int total = 0;
      for (int i = 0; i < found.size; i++) {
        total += Long.bitCount(found.word(i) & plane[found.position(i)]);
      }
      byFacies[facies] = total;
    }
  }

  @Override
  void intersect(WordList target, WordList source, int place, int facies) {
    target.intersectShifted(source, image.planes[facies], place);
  }

  @Override
  long replicatesIn(int position, long word) {
    return Long.bitCount(word);
  }

  @Override
  public int decide(DataEvent event, boolean allDrops) {
    find(event);
    WordList found = replicates;
    for (int facies = 0; facies < image.planes.length; facies++) {
      int word = 0;
      while (word < found.size
          && (found.word(word) & ~image.planes[facies][found.position(word)]) == 0) {
        word++;
      }
      if (word == found.size) {
        return facies;
      }
    }
    return -1;
  }
}
