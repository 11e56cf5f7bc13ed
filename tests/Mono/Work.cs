namespace VariatePS.Mono;

/// <summary>What the cmdlets ask of the core, with no PowerShell.</summary>
internal static class Work
{
    public static IEnumerable<object?> Do(Job job) => job["Work"] switch
    {
        "Draw" => Pinned(job, Draw),
        "Pick" => Pinned(job, Pick),
        "Read" => Read(job),
        "Plot" => [Plot(job)],
        "Fit" => Fit(job),
        "Export" => Export(job),
        _ => throw new NotSupportedException(job["Work"]),
    };

    /// <summary>The values, and then the next uniform of the generator that Set-RandomSeed would have made.</summary>
    private static IEnumerable<object?> Pinned(Job job, Func<Job, RandomSource, IEnumerable<object?>> draw)
    {
        RandomGenerator session = RandomGenerator.Create(job.Whole("PinSeed"), job.Choice<RandomEngine>("PinEngine"));
        RandomSource source = job.Has("Seed") ? OwnSource(job) : session.Source;
        return [.. draw(job, source), DistributionText.Parse("Uniform").Sample(session)];
    }

    private static RandomSource OwnSource(Job job) =>
        RandomGenerator.Create(job.Whole("Seed"), job.Choice<RandomEngine>("Engine"), job.Whole("Stream")).Source;

    private static IEnumerable<object?> Draw(Job job, RandomSource source)
    {
        int count = (int)(job.Whole("Count") ?? 1);
        DrawMethod method = job.Choice<DrawMethod>("Method") ?? DrawMethod.Default;
        Distribution distribution = TestDataText.Parse(job["Distribution"]);
        Sampler sampler = distribution is TestData data
            ? data.SamplerForOneCall(source.Engine, method)
            : distribution.GetSampler(source.Engine, method);
        if (!job.Has("AsArray"))
        {
            return Enumerable.Range(0, count).Select(_ => sampler.Draw(source));
        }

        Array values = sampler.NewBuffer(count);
        sampler.FillAll(source, values);
        return values.Cast<object?>();
    }

    private static IEnumerable<object?> Pick(Job job, RandomSource source)
    {
        double[]? weights = job.Reals("Weight");
        SampleRequest request = new()
        {
            Count = job.Whole("Count"),
            Fraction = job.Share("Fraction"),
            Replace = job.Has("Replace"),
            UpTo = job.Has("UpTo"),
            KeepOrder = job.Has("KeepOrder"),
            IsWeighted = weights is not null,
            Method = job.Choice<SampleMethod>("Method") ?? default,
        };
        if (job.Whole("PopulationSize") is long population)
        {
            return RangeSample.Pick(request, source, population, weights, Ignore).Items.Select(Boxed.Count);
        }

        GroupedSample sample = new(request, source);
        double[] items = job.Reals("InputObject")!;
        for (int i = 0; i < items.Length; i++)
        {
            sample.Add(group: 0, () => (int)items[i], weights?[i] ?? 1);
        }

        return sample.Finish(Ignore).Items;
    }

    /// <summary>The cells of a file, row by row. In CSV, those of the last column are read as numbers.</summary>
    private static IEnumerable<object?> Read(Job job)
    {
        using RowSource rows = new([new DataFile(job["Path"])], new ReadOptions(), log: null);
        foreach (SourceBlock block in rows.Scan(block => block))
        {
            int last = block.Names.Length - 1;
            for (int row = 0; row < block.Count; row++)
            {
                for (int column = 0; column < last; column++)
                {
                    yield return block.Column(column).Box(row);
                }

                yield return block.Column(last) is Utf8Cells text
                    && PlainNumber.Read(text.At(row), '.', out double number) != PlainForm.None
                    ? number
                    : block.Column(last).Box(row);
            }
        }
    }

    private static string Plot(Job job)
    {
        UnivariateDistribution distribution = DistributionText.Parse(job["Distribution"]);
        RandomSource source = OwnSource(job);
        double[] values = [.. Draw(job, source).Cast<double>()];
        PlotData data = new()
        {
            Samples = [new PlotSample(new SampleData(values, Categories: null))],
            Distribution = distribution,
            DistributionName = distribution.ToString(),
        };
        return Report.Html([new SamplePlot(data, [], isReport: true)], title: null);
    }

    private static IEnumerable<object?> Fit(Job job)
    {
        double[] sorted = Sorting.Sort([.. Draw(job, OwnSource(job)).Cast<double>()]);
        FitRanking ranking = new(new FittedData(sorted), named: null, job.Share("Alpha")!.Value);
        return ranking.Fits.SelectMany(fit => new object[] { fit.Family, fit.LogLikelihood });
    }

    private static IEnumerable<object?> Export(Job job)
    {
        Column[] columns = [.. job.List("Names").Zip(job.List("Texts"), ColumnOf)];
        TablePlan plan = new(columns, [(job["Pair"], job.Share("Correlation")!.Value)], OwnSource(job));
        TableFormat format = new(job["Path"]);
        using RowSink sink = format.Open(new(job["Path"], Overwrite.Always), plan.Names, value => value, Ignore);
        new TableExport(plan, sink).Write(job.Whole("Count")!.Value);
        RowSink.Commit(sink);
        return [];
    }

    private static Column ColumnOf(string name, string text) => TestDataText.Parse(text) switch
    {
        TestData data => new TestDataColumn(name, data),
        Distribution distribution => new DistributionColumn(name, distribution),
    };

    private static void Ignore(string warning)
    {
    }
}
