namespace VariatePS.Tests;

/// <summary>The faults in replacing a file that cannot be brought about through a cmdlet.</summary>
public sealed class WholeFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly string _target;

    public WholeFileTests()
    {
        _target = Path.Combine(_folder.FullName, "old.csv");
        File.WriteAllText(_target, "old");
    }

    private string Backup => _target + ".old";

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_full_disk_leaves_the_old_file_and_no_draft()
    {
        using (WholeFile file = new(new(_target, Overwrite.Always)))
        {
            VariateException error = Assert.Throws<VariateException>(() => file.Attempt(() =>
            {
                file.Stream.WriteByte(1);
                throw new IOException("No space left on device");
            }));
            Assert.Equal(ErrorId.WriteFailed, error.Id);
            Assert.Contains("old.csv' could not be written, and is unchanged. No space", error.Message);
        }

        Assert.Equal(_target, AssertOnlyFile("old"));
    }

    [Fact]
    public void A_file_that_appears_meanwhile_is_not_clobbered()
    {
        File.Delete(_target);
        using (WholeFile file = new(new(_target, Overwrite.NeedsForce)))
        {
            File.WriteAllText(_target, "theirs");
            Assert.Equal(ErrorId.FileExists, Assert.Throws<VariateException>(() => WholeFile.Commit(file)).Id);
        }

        AssertOnlyFile("theirs");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Several_files_are_replaced_together_or_not_at_all(bool lastFails)
    {
        string fresh = Path.Combine(_folder.FullName, "fresh.csv");
        string last = Path.Combine(_folder.FullName, "last.csv");
        WholeFile[] files = [.. new[] { _target, fresh, last }.Select(path => new WholeFile(new(path, Overwrite.Always)))];
        Array.ForEach(files, file => file.Stream.Write("new"u8));
        if (lastFails)
        {
            Directory.CreateDirectory(last);
        }

        Exception? error = Record.Exception(() => WholeFile.Commit(files));
        Array.ForEach(files, file => file.Dispose());
        Assert.Equal(lastFails ? ErrorId.WriteFailed : null, (error as VariateException)?.Id);
        string[] expected = lastFails ? ["old"] : ["new", "new", "new"];
        Assert.Equal(expected, _folder.GetFiles().Select(file => File.ReadAllText(file.FullName)));
    }

    [Fact]
    public void One_file_is_not_written_twice()
    {
        using (WholeFile one = new(new(_target, Overwrite.Always)), other = new(new(_target, Overwrite.Always)))
        {
            Assert.Equal(ErrorId.InvalidPath, Assert.Throws<VariateException>(() => WholeFile.Commit(one, other)).Id);
        }

        AssertOnlyFile("old");
    }

    /// <summary>The state that Windows documents for ERROR_UNABLE_TO_MOVE_REPLACEMENT_2.</summary>
    [Fact]
    public void The_old_file_comes_back_when_replacing_fails_halfway()
    {
        Assert.Throws<IOException>(() => FileSystem.RestoreOnFailure(_target, Backup, () =>
        {
            File.Move(_target, Backup);
            throw new IOException("Unable to move the replacement file.");
        }));
        Assert.Equal(_target, AssertOnlyFile("old"));
    }

    [Fact]
    public void An_old_file_that_cannot_come_back_is_kept_and_named()
    {
        VariateException error = Assert.Throws<VariateException>(() => FileSystem.RestoreOnFailure(_target, Backup, () =>
        {
            File.Move(_target, Backup);
            Directory.CreateDirectory(_target);
            throw new IOException("Unable to move the replacement file.");
        }));
        Assert.Contains(AssertOnlyFile("old"), error.Message);
    }

    private string AssertOnlyFile(string content)
    {
        string only = Assert.Single(_folder.GetFiles()).FullName;
        Assert.Equal(content, File.ReadAllText(only));
        return only;
    }
}
